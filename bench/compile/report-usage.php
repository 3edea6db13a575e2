<?php
// Prepended to the measured script: prints what it used, as report-usage.cjs does.

register_shutdown_function(static function (): void {
    $usage = getrusage();
    $cpu = fn (string $kind): float => $usage["ru_$kind.tv_sec"] + $usage["ru_$kind.tv_usec"] / 1e6;
    $kilobytes = $usage['ru_maxrss'] / ('Darwin' === PHP_OS ? 1024 : 1);
    fwrite(STDERR, "\n".json_encode(['cpu' => $cpu('utime') + $cpu('stime'), 'megabytes' => $kilobytes / 1024]));
});
