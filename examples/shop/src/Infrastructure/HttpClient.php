<?php

namespace App\Infrastructure;

final class HttpClient
{
    public int $timeout = 30;
    private string $baseUrl = '';

    public function withBaseUrl(string $baseUrl): static
    {
        $copy = clone $this;
        $copy->baseUrl = $baseUrl;

        return $copy;
    }

    public function get(string $path): array
    {
        $context = stream_context_create(['http' => ['timeout' => $this->timeout]]);

        return json_decode(file_get_contents($this->baseUrl.$path, false, $context), true);
    }
}
