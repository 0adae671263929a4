/** Characters that neither XML nor a spreadsheet can hold: most controls, lone surrogates and two non-characters. */
const unwritable = /[^\P{Cc}\t\n\r]|[\p{Cs}\ufffe\uffff]/gu;

/** A user's text, with the replacement character for each one that a file of text cannot hold. */
export const writable = (text: string): string => text.replace(unwritable, "\ufffd");
