import { readTable } from '../../project/group/table/read-table';

self.onmessage = ({ data }: MessageEvent<string | Uint8Array>) => self.postMessage(readTable(data));
self.postMessage('ready');
