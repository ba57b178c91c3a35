/** What is still wrong with a student's work, with terms between backticks; or undefined if nothing is. */
export type Finding = string | undefined;
