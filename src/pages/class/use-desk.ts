import { useEffect, useMemo } from 'react';
import { useStore } from 'zustand';
import { createDeskStore, type DeskState } from '../../group/desk-store';
import { announceSave, watchOtherTabs } from '../../project/tabs';

/** The teacher's work on a project, in step with the other tabs that have it open. */
export function useDesk(projectId: string): DeskState {
  const state = useStore(useMemo(() => createDeskStore(projectId, announceSave), [projectId]));
  const { sync } = state;
  useEffect(() => {
    void sync();
    return watchOtherTabs(() => void sync());
  }, [sync]);
  return state;
}
