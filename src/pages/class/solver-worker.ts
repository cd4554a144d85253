import { solveVariant, type Job } from '../../group/key/solve';

self.onmessage = ({ data }: MessageEvent<Job>) => self.postMessage(solveVariant(data));
