const RETURNS_CLOSURE =
  /^[ \t]{0,4}return\b[^;{]{0,200}?\b(?:function|fn)\s*\([^)]{0,500}?\bContainer(?:Configurator|Builder)\b/m;
const DECLARES =
  /->\s*(?:services|parameters|import|register(?:\w+ForAutoconfiguration|ForAutoconfiguration|Child|AliasForArgument)?|autowire|(?:set|get|find|remove)Definition|setAlias|setParameter|addCompilerPass)\s*\(/;
const RETURNS_ARRAY = /^return\s+[\w\\]*\bApp::config\s*\(/m;
const DECLARES_CLASS = /^[ \t]*(?:(?:abstract|final|readonly)\s+)*(?:class|trait|interface|enum)\s+\w/m;
/** Other containers have a `register()` too, but take an object where Symfony's takes an id. */
const CALLS_BUILDER =
  /\$container\s*->\s*(?:(?:setDefinition|setParameter|autowire)\s*\(|register\s*\(\s*(?:['"]|[\w\\]+::class))/;

/** Tells service config from the other PHP of a project by its text alone, since parsing every file would be slow. */
export function looksLikeServices(text: string): boolean {
  if (text.includes('Container') && RETURNS_CLOSURE.test(text)) return DECLARES.test(text);
  if (text.includes('App::config') && RETURNS_ARRAY.test(text))
    return /['"](?:services|parameters)['"]\s*=>/.test(text);
  return CALLS_BUILDER.test(text) && !DECLARES_CLASS.test(text);
}
