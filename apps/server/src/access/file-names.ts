const CONFIG = /\.(ya?ml|xml|php|ini|json)(\.dist)?$/i;

/** May be a service file, a debug dump or a snapshot. Never `di.config.ts`: only the command line may run code. */
export function isOpenableFile(name: string): boolean {
  return CONFIG.test(name) || /\.html?$/i.test(name);
}

/** Has the name of something that a container is made from. */
export function isSourceFile(name: string): boolean {
  return (
    CONFIG.test(name) ||
    /\.([cm]?[jt]s|[jt]sx|inc|module|install|theme|profile|engine|twig)$|Compiler\.log$/i.test(name)
  );
}

/** What editors and file managers leave beside the files that they work on. */
export function isScratchFile(name: string): boolean {
  return /~$|\.sw[a-px]$|^\.#|^#.*#$|___jb_\w+___$|^4913$|^\.DS_Store$/.test(name);
}
