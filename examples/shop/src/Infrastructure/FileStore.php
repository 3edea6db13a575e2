<?php

namespace App\Infrastructure;

final class FileStore implements Store
{
    public function __construct(
        private readonly string $folder,
        private readonly int $lifetime,
    ) {
    }

    public function remember(string $key, \Closure $compute): mixed
    {
        $file = $this->folder.'/'.md5($key);
        if (!is_file($file) || filemtime($file) < time() - $this->lifetime) {
            file_put_contents($file, serialize($compute()));
        }

        return unserialize(file_get_contents($file));
    }

    public function forget(string $key): void
    {
        @unlink($this->folder.'/'.md5($key));
    }
}
