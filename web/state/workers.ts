import { Bridge } from '../engine/bridge';

/** For what follows a click or a key. */
export const quickWorker = new Bridge();
/** For searches, so that the picture keeps answering while one runs. */
export const slowWorker = new Bridge();
/** For reading and laying out. */
export const importWorker = new Bridge();
