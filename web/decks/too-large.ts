import { msg } from '@lingui/core/macro';
import type { Message } from '../i18n/translate';
import type { Excess } from '../model/schema';

/** Says which part of a deck is over its limit. Undefined for a part that teachers do not write. */
function describePart({ path, size, limit }: Excess): Message | undefined {
  const slide = Number(path[1]) + 1;
  switch (path.map((key) => (typeof key === 'number' ? '*' : key)).join('.')) {
    case 'title':
      return msg`Its title has ${size} characters, and the limit is ${limit}.`;
    case 'slides':
      return msg`It has ${size} slides, and the limit is ${limit}.`;
    case 'networks':
      return msg`It has ${size} networks, and the limit is ${limit}.`;
    case 'networks.*.nodes':
      return msg`One of its networks has ${size} people, and the limit is ${limit}.`;
    case 'networks.*.links':
      return msg`One of its networks has ${size} links, and the limit is ${limit}.`;
    case 'slides.*.caption':
      return msg`The caption of slide ${slide} has ${size} characters, and the limit is ${limit}.`;
    case 'slides.*.text':
      return msg`The text of slide ${slide} has ${size} characters, and the limit is ${limit}.`;
    case 'slides.*.notes':
      return msg`The notes of slide ${slide} have ${size} characters, and the limit is ${limit}.`;
    case 'slides.*.image.data':
      return msg`The image of slide ${slide} takes ${size} characters, and the limit is ${limit}.`;
    case 'slides.*.image.alt':
      return msg`The alternative text of slide ${slide} has ${size} characters, and the limit is ${limit}.`;
    case 'slides.*.question.wording':
      return msg`The wording of slide ${slide} has ${size} characters, and the limit is ${limit}.`;
    case 'slides.*.question.model':
      return msg`The model answer of slide ${slide} has ${size} characters, and the limit is ${limit}.`;
    case 'slides.*.question.options':
      return msg`Slide ${slide} has ${size} options, and the limit is ${limit}.`;
    case 'slides.*.question.options.*':
      return msg`An option of slide ${slide} has ${size} characters, and the limit is ${limit}.`;
    default:
      return undefined;
  }
}

export function deckTooLarge(excess: Excess): Message | undefined {
  const reason = describePart(excess);
  return reason && msg`This deck is too large. ${reason}`;
}
