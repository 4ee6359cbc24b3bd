import { batch, signal } from '@preact/signals';
import type { Lesson } from '../lessons/activity';
import type { Doc, Goal } from '../model/document';
import { complain } from './notices';
import { dialog, tab } from './screen';

/** One key a lesson, so that two tabs cannot undo each other's progress. Its value is the number of parts done. */
const PREFIX = 'antidim.lesson.';

export type Course = { readonly lesson: Lesson } | { readonly doc: Doc; readonly exercise: Goal };

export const course = signal<Course | null>(null);
const doneNow = signal<ReadonlyMap<string, number>>(new Map());

export function openCourse(next: Course): void {
  batch(() => {
    course.value = next;
    tab.value = 'learn';
    dialog.value = null;
  });
}

export function closeCourse(): void {
  course.value = null;
  // A reload must not open the course's link again.
  history.replaceState(null, '', location.pathname + location.search);
}

export function partsDone({ id }: Lesson): number {
  const now = doneNow.value.get(id) ?? 0;
  try {
    return Math.max(now, Math.floor(Number(localStorage.getItem(PREFIX + id))) || 0);
  } catch {
    return now;
  }
}

export function recordProgress(lesson: Lesson, parts: number): void {
  if (parts <= partsDone(lesson)) return;
  doneNow.value = new Map(doneNow.peek()).set(lesson.id, parts);
  try {
    localStorage.setItem(PREFIX + lesson.id, String(parts));
  } catch {
    complain('The browser’s storage is full or blocked, so your progress lasts only until you close this page.');
  }
}
