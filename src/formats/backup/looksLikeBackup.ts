/** A backup is a zip that begins with this entry, so that its first bytes tell it from a KMZ or a workbook. */
export const indexName = "time-o-backup.json";

const firstNameAt = 30;
export const backupOpeningBytes = firstNameAt + indexName.length;

export function looksLikeBackup(opening: Uint8Array): boolean {
  const letters = String.fromCharCode(...opening.subarray(0, backupOpeningBytes));
  return letters.startsWith("PK") && letters.slice(firstNameAt) === indexName;
}
