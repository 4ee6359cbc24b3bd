import { WRITE_FORMATS, type WriteFormat, writeNetwork } from '../formats/write';
import { type Options, oneOf } from './arguments';
import { loadInput } from './input';

export async function convert(file: string, options: Options): Promise<void> {
  const format = oneOf('to', options.to, Object.keys(WRITE_FORMATS) as WriteFormat[]);
  const { network } = await loadInput(file, options);
  process.stdout.write(writeNetwork(network, format));
}
