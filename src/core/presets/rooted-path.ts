/** Starts at a root, a drive, a server, a URL's scheme or a home folder, on any platform. */
export function isRooted(path: string): boolean {
  return /^\s*(?:[\\/]|[a-z][a-z\d+.-]*:(?! )|~[^\\/]*[\\/])/i.test(path);
}

export function lastSegment(path: string): string {
  return path.split(/[\\/]/).findLast(Boolean) ?? 'model';
}
