/** What is still wrong with a student's work, with terms between backticks; or undefined if nothing is. */
export type Feedback = string | undefined;
