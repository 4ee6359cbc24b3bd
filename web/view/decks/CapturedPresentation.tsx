import { t } from '@lingui/core/macro';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { readDeck } from '../../decks/format';
import { playableDeck } from '../../decks/playable';
import { unlessRefused } from '../../model/errors';
import { usePage } from '../context';
import { Projector, ProjectorWait } from '../player/Projector';

/** The slide that Present made of the user's own screen. If it is lost, their network, which may hold real names, stays off the projector. */
export function CapturedPresentation({ id }: { id: string }): JSX.Element {
  const text = usePage().tabFile(id).value;
  const playable = useMemo(() => text !== undefined && unlessRefused(() => playableDeck(readDeck(text))), [text]);
  if (playable) return <Projector playable={playable} />;
  return <ProjectorWait fault={t`This slide can be shown only in the tab where it was made.`} />;
}
