<?php
/** Prints Symfony's verdict on each project folder that is named, one JSON document a line. */

require __DIR__.'/symfony-facts.php';

foreach (array_slice($argv, 1) as $folder) {
    try {
        $verdict = compileApp($folder, 'dev');
        $verdict = array_map(fn ($section) => (object) $section, $verdict);
    } catch (Throwable $e) {
        $verdict = ['rejected' => $e::class.': '.$e->getMessage()];
    }
    echo json_encode($verdict, JSON_THROW_ON_ERROR), "\n";
}
