export function letters(name: string): string {
  return name.toLowerCase().replace(/[^a-z]/g, '');
}

/** The same but for case, punctuation or one slip of the finger. */
export function looksLike(typed: string, known: string): boolean {
  const [a, b] = [letters(typed), letters(known)];
  if (a === b) return true;
  if (b.length < 4 || Math.abs(a.length - b.length) > 1) return false;
  let at = 0;
  while (a[at] === b[at]) at++;
  const swapped = a[at] === b[at + 1] && a[at + 1] === b[at] && a.slice(at + 2) === b.slice(at + 2);
  return (
    swapped || a.slice(at + 1) === b.slice(at) || a.slice(at) === b.slice(at + 1) || a.slice(at + 1) === b.slice(at + 1)
  );
}
