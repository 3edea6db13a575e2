<?php

namespace App\Notification;

use App\Mailer\Mailer;

final class Newsletter
{
    public function __construct(private readonly Mailer $mailer)
    {
    }

    public function publish(array $readers, string $text): void
    {
        foreach ($readers as $reader) {
            $this->mailer->send($reader, $text);
        }
    }
}
