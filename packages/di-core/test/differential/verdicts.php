<?php
/** Prints Symfony's verdict on each project folder that is named, one JSON document a line. */

require __DIR__.'/symfony-facts.php';

// Symfony's dumper never ends on a few containers, such as one whose constructor takes "@!" of its own service.
ini_set('memory_limit', '96M');
ini_set('display_errors', '0');
ini_set('log_errors', '0');
register_shutdown_function(function () {
    ini_set('memory_limit', '-1');
    if (!str_contains(error_get_last()['message'] ?? '', 'Allowed memory size')) return;
    echo '{"endless":true}', "\n";
    exit(0);
});

foreach (array_slice($argv, 1) as $folder) {
    try {
        $verdict = compileApp($folder, 'dev');
        $verdict = array_map(fn ($section) => (object) $section, $verdict);
    } catch (Throwable $e) {
        $verdict = ['rejected' => $e::class.': '.$e->getMessage()];
    }
    echo json_encode($verdict, JSON_THROW_ON_ERROR), "\n";
}
