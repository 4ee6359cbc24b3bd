import { type Context, createContext } from 'preact';
import { useContext } from 'preact/hooks';
import type { Page } from '../state/page';
import type { Tools } from '../state/tools';
import type { Workspace } from '../state/workspace';

export const PageContext = createContext<Page | null>(null);
export const WorkspaceContext = createContext<Workspace | null>(null);

/** Gets an edit that was drawn in a picture that cannot be edited, and may make it in a copy. */
export type OnDrawn = (drawnIn: Workspace, edit: (tools: Tools) => void) => void;
export const DrawingContext = createContext<OnDrawn | undefined>(undefined);

function useProvided<Value>(context: Context<Value | null>): Value {
  const value = useContext(context);
  if (value === null) throw new Error('A component stands outside its page or workspace.');
  return value;
}

export const usePage = (): Page => useProvided(PageContext);
/** The workspace on screen. */
export const useWorkspace = (): Workspace => useProvided(WorkspaceContext);
