/** The id of the lesson that "Start here" opens. It stands apart, so that the first screen need not load the course. */
export const FIRST_LESSON = 'privacy';
