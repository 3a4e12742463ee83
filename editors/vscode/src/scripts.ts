import { l10n, Uri, window, workspace } from "vscode";

export const LANGUAGES = ["heza", "hasya", "enderlang", "wardscript", "devanix"];

export interface Script {
  uri: Uri;
  language: string;
}

/**
 * The script that a command is meant for, saved together with the open scripts that it might import.
 * Gives nothing if there is no such script, or if it could not be saved.
 */
export async function savedScript(clicked?: Uri): Promise<Script | undefined> {
  const document = clicked ? await workspace.openTextDocument(clicked) : window.activeTextEditor?.document;
  if (!document || !LANGUAGES.includes(document.languageId)) {
    void window.showErrorMessage(l10n.t("Open a Heza, Hasya, EnderLang, WardScript or DeVaNix script first."));
    return undefined;
  }
  const language = document.languageId;
  const uri = document.isUntitled ? await workspace.save(document.uri) : document.uri;
  const changed = workspace.textDocuments.filter(
    (open) => open.isDirty && !open.isUntitled && open.languageId === language,
  );
  const saved = await Promise.all(changed.map((open) => open.save()));
  return uri && saved.every(Boolean) ? { uri, language } : undefined;
}
