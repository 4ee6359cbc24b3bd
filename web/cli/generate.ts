import { FAMILIES, type Family, type FamilyName, generatedNetwork } from '../examples/families';
import { WRITE_FORMATS, type WriteFormat, writeNetwork } from '../formats/write';
import { translate } from '../i18n/translate';
import { client } from '../library/ask';
import { LARGEST_SEED } from '../library/solve';
import { InputError } from '../model/errors';
import { type Options, oneOf, UsageError, wholeNumber } from './arguments';
import { note } from './output';

const NAMES = Object.keys(FAMILIES) as FamilyName[];

/** "torus ROWS COLUMNS". */
function usage(name: FamilyName): string {
  const { parameters }: Family = FAMILIES[name];
  return [name, ...parameters.map(({ label }) => translate(label).toUpperCase().replaceAll(' ', '-'))].join(' ');
}

function familyNamed(word: string | undefined): FamilyName {
  const name = NAMES.find((known) => known === word?.replace('generalized', 'generalised'));
  if (name) return name;
  for (const known of NAMES) note(`  antidim generate ${usage(known)}`);
  throw new UsageError(
    `${word === undefined ? 'Name a family' : `There is no family “${word}”. Choose one`} from those above.`,
  );
}

export async function generate([word, ...texts]: readonly string[], options: Options): Promise<void> {
  const name = familyNamed(word);
  const { parameters, seeded }: Family = FAMILIES[name];
  const wrongCall = (cause: string): UsageError => new UsageError(`${cause} The call is: generate ${usage(name)}`);
  if (texts.length !== parameters.length) {
    throw wrongCall(`There are too ${texts.length < parameters.length ? 'few' : 'many'} numbers.`);
  }
  const numbers = texts.map((text, at) => {
    const isProbability = parameters[at]?.isProbability;
    if ((isProbability ? /^(\d+\.?\d*|\.\d+)(e-?\d+)?$/ : /^\d+$/).test(text)) return Number(text);
    throw wrongCall(`“${text}” is not ${isProbability ? 'a number from 0 to 1' : 'a whole number'}.`);
  });
  const seed = wholeNumber('seed', options.seed ?? '1', 0, LARGEST_SEED);
  const format = oneOf(
    'to',
    options.to ?? (options.json ? 'json' : 'edges'),
    Object.keys(WRITE_FORMATS) as WriteFormat[],
  );
  if (!seeded && options.seed !== undefined) note(`${name} is not random, and does not use --seed.`);
  const network = await generatedNetwork(client(), name, numbers, seed).catch((error: unknown) => {
    throw error instanceof InputError ? wrongCall(error.message) : error;
  });
  process.stdout.write(writeNetwork(network, format));
}
