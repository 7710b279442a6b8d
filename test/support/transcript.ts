/** A `$ …` line of a console block, with the lines that stand under it. */
export interface Step {
  command: string;
  shown: string;
}

/** One command of a pipeline. */
export interface Stage {
  words: string[];
  from?: string;
  to?: string;
}

/** The steps of a page's console blocks, in order. */
export function stepsOf(markdown: string): Step[] {
  const blocks = [...markdown.matchAll(/^( *)```console\n(.*?)^\1```$/gms)];
  return blocks.flatMap(([, indent, body]) => {
    const [before, ...steps] = body.replace(new RegExp(`^${indent}`, 'gm'), '').split(/^\$ /m);
    if (before) throw new Error(`A console block must start with "$ ", not with: ${before}`);
    return steps.map((step) => {
      const lineEnd = step.indexOf('\n');
      return { command: step.slice(0, lineEnd), shown: step.slice(lineEnd + 1) };
    });
  });
}

const TOKEN = /#.*|[|<>]|(?:'[^']*'|"[^"]*"|[^\s|<>])+/g;
const QUOTED = /'([^']*)'|"([^"]*)"/g;
/** Outside quotes a shell would act on these, so the example would not do there what it does here. */
const SHELL_SYNTAX = /[$*?;&()`\\'"]/;

function unquote(token: string) {
  if (SHELL_SYNTAX.test(token.replace(QUOTED, ''))) throw new Error(`${token} needs quotes.`);
  return token.replace(QUOTED, '$1$2');
}

/** Reads the little of a shell's syntax that examples may use: quotes, comments, `|`, `<` and `>`. */
export function stagesOf(command: string): Stage[] {
  const tokens = (command.match(TOKEN) ?? []).filter((token) => !token.startsWith('#'));
  const stages: Stage[] = [{ words: [] }];
  for (let i = 0; i < tokens.length; i++) {
    const stage = stages.at(-1);
    if (tokens[i] === '|') stages.push({ words: [] });
    else if (tokens[i] === '<') stage.from = unquote(tokens[++i]);
    else if (tokens[i] === '>') stage.to = unquote(tokens[++i]);
    else stage.words.push(unquote(tokens[i]));
  }
  return stages;
}
