import type { StartWorker } from './protocol';

export function webWorkers(url: string): StartWorker {
  return (request, onReply, onCrash) => {
    const worker = new Worker(url);
    worker.onmessage = ({ data }) => onReply(data);
    worker.onerror = ({ message }) => onCrash(message);
    worker.postMessage(request);
    return () => worker.terminate();
  };
}
