<?php

namespace App\Notification;

use App\Entity\Order;
use App\Mailer\Mailer;
use Psr\Log\LoggerInterface;

final class EmailNotifier
{
    private string $locale = 'en';

    public function __construct(
        private readonly LoggerInterface $logger,
        private readonly Mailer $mailer,
        private readonly string $template,
    ) {
    }

    public function setLocale(string $locale): void
    {
        $this->locale = $locale;
    }

    public function notify(Order $order): void
    {
        $this->logger->info("Sending $this->template");
        $this->mailer->send($order->email, file_get_contents("$this->locale/$this->template"));
    }
}
