import { create } from 'zustand';
import type { Message } from '../core/sheet/message';

export interface FileMessage {
  readonly file: string;
  readonly cause: Message;
}

interface FileMessages {
  readonly title: 'load.title' | 'groupTable.title';
  readonly messages: readonly FileMessage[];
}

/** What went wrong with the files last opened or saved. The top bar shows it in a dialog. */
export const useFileMessages = create<FileMessages>(() => ({ title: 'load.title', messages: [] }));
