import { serve } from './perform';

self.onmessage = ({ data }) => serve(data, (reply) => self.postMessage(reply));
