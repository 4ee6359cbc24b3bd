import { showAddress } from '../../state/links';
import { usePage } from '../context';

/** Leaves the lesson or deck that is open, so that a reload does not return to it. */
export function useCloseCourse(): () => void {
  const { course } = usePage();
  return () => {
    course.value = null;
    showAddress();
  };
}
