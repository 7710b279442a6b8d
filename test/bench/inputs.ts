// The benchmark's inputs. They are seeded, so each is made once and kept.
import fs from 'node:fs';
import path from 'node:path';
import { cache } from '../../scripts/lib/project';
import { seeded } from '../support/lines';
import { shell } from './measure';

export const BENCH_FOLDER = path.join(cache, 'bench');

const SYLLABLES = 'ka ri to mu ne sha lo vi pe dra zu en or ti qua bel nor ast ing ter'.split(' ');
const GERMAN = 'stra ße mül ler grö ber gen häu ser wei fuß dorf schön bach Ober Über an der'.split(' ');
const RUSSIAN = 'ко ва ли нов ёл ка мир ский про за да ще юг Мо Сан ной ть'.split(' ');
const HAN = Array.from({ length: 3000 }, (_, i) => String.fromCodePoint(0x4e00 + 6 * i));
/** An expansion, a combining mark, an emoji, and four other scripts. */
const ODD = ['straße', 'cafe\u0301', '👍🏽', '東京', '서울', 'Москва', 'القاهرة'];
const HEADERS = { csv: 'a,b,c,n\n', orders: 'id,placed,customer,city,item,quantity,price,status,note\n' };
const EXTENSIONS = { csv: 'csv', orders: 'csv', jsonl: 'jsonl' };
const BATCH = 20_000;

function lineMakers() {
  const { below, pick } = seeded(12345);
  const words = Array.from({ length: 50_000 }, () =>
    Array.from({ length: 2 + below(3) }, () => pick(SYLLABLES)).join(''),
  );
  const word = () => pick(words);
  const stamp = () => new Date(1.7e12 + below(2_592_000) * 1000 + below(1000)).toISOString();
  const day = (days) => new Date(days * 864e5).toISOString().slice(0, 10);
  const spelt = (parts, most) => Array.from({ length: 2 + below(most - 1) }, () => pick(parts)).join('');
  return {
    words: () => `${word()} ${word()} ${word()} ${below(100_000)}`,
    odd: () => `${word()} ${below(100) ? word() : pick(ODD)} ${word()} ${below(100_000)}`,
    german: () => `${spelt(GERMAN, 4)} ${spelt(GERMAN, 4)} ${below(200)}`,
    russian: () => `${spelt(RUSSIAN, 4)} ${spelt(RUSSIAN, 4)} ${below(200)}`,
    chinese: () => `${spelt(HAN, 3)} ${spelt(HAN, 8)}`,
    few() {
      const first = 3 * below(100);
      return words.slice(first, first + 3).join(' ');
    },
    csv: () => `${word()},${word()},${word()},${below(100_000)}`,
    log: () =>
      `${stamp()} ${pick(['INFO', 'WARN', 'ERROR'])} /api/${word()}/${below(10_000)} ${word()} ${word()} took=${below(5000)}ms`,
    access() {
      const [, date, month, year, time] = new Date(stamp()).toUTCString().split(' ');
      const address = `${1 + below(222)}.${below(256)}.${below(256)}.${below(256)}`;
      const request = `"GET /${word()}/${below(10_000)} HTTP/1.1" ${pick([200, 200, 304, 404])} ${below(90_000)}`;
      return `${address} - - [${date}/${month}/${year}:${time} +0000] ${request} "-" "Mozilla/5.0 (${word()})"`;
    },
    jsonl: () =>
      JSON.stringify({
        level: pick(['info', 'warn']),
        time: stamp(),
        user: { id: below(1e6), name: word() },
        msg: `${word()} ${word()}`,
        ms: below(5000),
      }),
    orders() {
      const price = `${below(900)}.${String(below(100)).padStart(2, '0')}`;
      const note = below(10) ? '' : `"${word()} ""${word()}"""`;
      const start = [below(1e8), day(19_000 + below(900)), `"${word()}, ${word()}"`, word(), word()];
      return [...start, 1 + below(20), price, pick(['open', 'paid', 'sent']), note].join();
    },
    number: () => `${below(2) ? '-' : ''}${below(100_000_000)}.${below(1000)}`,
    bed() {
      const start = below(200_000_000);
      return `chr${1 + below(22)}\t${start}\t${start + 1 + below(500)}`;
    },
    ip: () => `${1 + below(222)}.${below(256)}.${below(256)}.${below(256) & 240}/28`,
    ipv6: () => `2001:db8:${below(65_536).toString(16)}:${(1 + below(65_535)).toString(16)}::/64`,
    stays() {
      const start = 10_000 + below(10_000);
      return `room${below(20_000)},${day(start)},${day(start + below(14))}`;
    },
  };
}

function kept(name, make) {
  const file = path.join(BENCH_FOLDER, name);
  if (!fs.existsSync(file)) {
    fs.mkdirSync(BENCH_FOLDER, { recursive: true });
    make(`${file}.part`);
    fs.renameSync(`${file}.part`, file);
  }
  return file;
}

export function generated(kind, count) {
  return kept(`${kind}-${count}.${EXTENSIONS[kind] ?? 'txt'}`, (file) => {
    const makeLine = lineMakers()[kind];
    fs.writeFileSync(file, HEADERS[kind] ?? '');
    for (let left = count; left > 0; left -= BATCH) {
      fs.appendFileSync(file, `${Array.from({ length: Math.min(left, BATCH) }, makeLine).join('\n')}\n`);
    }
  });
}

/** What a shell command makes of a file, which it reads from its standard input. */
export function derived(source, label, command) {
  return kept(`${label}-${path.basename(source)}`, (file) => shell(`< "$1" ${command} > "$2"`, source, file));
}
