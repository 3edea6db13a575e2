/** Tags that describe a service or hand it something. Nothing fetches a service for one of these. */
const DESCRIBING =
  /^(?:container\.(?!env_var_)|kernel\.(?:reset|locale_aware)$|(?:monolog\.logger|proxy|_provider|logger_aware|needs_destruction|backend_overridable|persist|service_collector|service_id_collector|auto_alias|cache\.(?:bin|pool)|doctrine\.repository_service)$)/;

/** Tags by which Symfony's bundles, or the platforms on it, are known to collect services. */
const COLLECTED =
  /^(?:(?:kernel|console|controller|messenger|scheduler|twig|form|security|serializer|validator|doctrine|routing|translation|monolog|mime|assets|api_platform|shopware|contao|drush)\.|container\.env_var_|(?:data_collector|event_subscriber|event\.listener|http_middleware|access_check|cache\.context)$)/;

/** Whether code may find a service by this tag. */
export function mayCollect(tag: string): boolean {
  return !DESCRIBING.test(tag);
}

/** Whether the framework finds a service by this tag, and so uses it though no definition names it. */
export function isCollectedByFramework(tag: string): boolean {
  return mayCollect(tag) && COLLECTED.test(tag);
}
