import { type Context, createContext } from 'preact';
import { useContext } from 'preact/hooks';
import type { Page } from '../state/page';
import type { Workspace } from '../state/workspace';

export const PageContext = createContext<Page | null>(null);
export const WorkspaceContext = createContext<Workspace | null>(null);

function useProvided<Value>(context: Context<Value | null>): Value {
  const value = useContext(context);
  if (value === null) throw new Error('A component stands outside its page or workspace.');
  return value;
}

export const usePage = (): Page => useProvided(PageContext);
/** The workspace on screen. */
export const useWorkspace = (): Workspace => useProvided(WorkspaceContext);
