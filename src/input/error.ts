/** A file cannot be read as text. The message is a clause that names the cause, such as "is a directory". */
export class InputError extends Error {}
