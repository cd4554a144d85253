import { readTable } from '../../group/table/read-table';

self.onmessage = ({ data }: MessageEvent<string | Uint8Array>) => self.postMessage(readTable(data));
self.postMessage('ready');
