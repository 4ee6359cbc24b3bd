// The worker that the first screen carries. It has only the engine's jobs.
import { serve } from './serve';

serve((engine) => engine);
