<?php
/** Reads a JSON list of YAML texts, and prints what Symfony's parser makes of each, one JSON document a line. */

use Symfony\Component\Yaml\Tag\TaggedValue;
use Symfony\Component\Yaml\Yaml;

require __DIR__.'/symfony-facts.php';

/** Arrays become lists of pairs, since JSON objects lose the order of numeric keys. */
function plain(mixed $value): mixed
{
    if ($value instanceof TaggedValue) return ['tag' => $value->getTag(), 'value' => plain($value->getValue())];

    return is_array($value) ? array_map(fn ($key) => [(string) $key, plain($value[$key])], array_keys($value)) : $value;
}

// A kernel turns PHP's warnings into exceptions too.
set_error_handler(fn (int $level, string $message) => throw new ErrorException($message), E_WARNING);
foreach (json_decode(stream_get_contents(STDIN)) as $text) {
    try {
        echo json_encode(['data' => plain(Yaml::parse($text, Yaml::PARSE_CUSTOM_TAGS))], JSON_THROW_ON_ERROR), "\n";
    } catch (Throwable $e) {
        echo json_encode(['rejected' => $e->getMessage()], JSON_INVALID_UTF8_SUBSTITUTE), "\n";
    }
}
