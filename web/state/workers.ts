import { Bridge } from '../engine/bridge';

/** For what follows a click or a key. */
export const quickWorker = new Bridge();
/** For the search over all k, so that the picture keeps answering while it runs. */
export const slowWorker = new Bridge();
/** For a panel's other questions, which should not wait for that search. */
export const sideWorker = new Bridge();
/** For reading, writing and laying out. */
export const importWorker = new Bridge();
