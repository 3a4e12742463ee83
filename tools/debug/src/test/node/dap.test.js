'use strict';

const assert = require('node:assert/strict');
const { spawn } = require('node:child_process');
const { once } = require('node:events');
const fs = require('node:fs');
const net = require('node:net');
const os = require('node:os');
const path = require('node:path');
const readline = require('node:readline');
const { test } = require('node:test');
const { DebugClient } = require('@vscode/debugadapter-testsupport');

const ROOT = path.resolve(__dirname, '../../../../..');
const JAR = path.join(ROOT, 'tools/cli/target/quinteto.jar');
const BOTS = path.join(ROOT, 'samples/src/main/resources/dev/quinteto/samples/arena');
const OPTIONS = { timeout: 120_000 };

/** Each program calls twice(21) and prints the result. Line 3 is in twice, where doubled is 42. */
const PROGRAMS = {
  hz: 'block twice(x)\ndata doubled = x * 2\n-> doubled\nend:twice\nout -> twice(21)\n',
  hsy: 'def twice(x):\n    doubled = x * 2\n    retorno doubled\n\nmostrar(twice(21))\n',
  edlg:
    'redstone_circuit { enchantment_table emerald twice(emerald x) {\nemerald doubled = x * 2;\n' +
    'totem_undying(doubled);\n} }\nvillager_offer(twice(21));\n',
  ward: 'twice := func x: result:\ndoubled := x + x;\nresult := doubled;\nend;\npresent(twice(21));\n',
  dvx: 'int twice(int x) {\nint doubled = x * 2\nreturn doubled\n}\nwriteln twice(21)\n',
};

function clientOn(input, output) {
  const client = new DebugClient('java', JAR, 'quinteto');
  client.defaultTimeout = OPTIONS.timeout;
  client.connect(input, output);
  return client;
}

function java(t, args) {
  const child = spawn('java', ['-XX:TieredStopAtLevel=1', ...args], { cwd: ROOT, stdio: ['pipe', 'pipe', 'inherit'] });
  t.after(() => child.kill());
  return child;
}

function startAdapter(t) {
  const adapter = java(t, ['-jar', JAR, 'dap']);
  return { adapter, client: clientOn(adapter.stdout, adapter.stdin) };
}

function script(t, name, text) {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'quinteto dap '));
  t.after(() => fs.rmSync(folder, { recursive: true }));
  fs.writeFileSync(path.join(folder, name), text);
  return path.join(folder, name);
}

function collectOutput(client, category) {
  const chunks = [];
  client.on('output', (event) => event.body.category === category && chunks.push(event.body.output));
  return () => chunks.join('');
}

async function locals(client, frameId) {
  const { scopes } = (await client.scopesRequest({ frameId })).body;
  const { variables } = (await client.variablesRequest({ variablesReference: scopes[0].variablesReference })).body;
  return Object.fromEntries(variables.map((variable) => [variable.name, variable.value]));
}

for (const [extension, text] of Object.entries(PROGRAMS)) {
  test(`launches, stops in and steps out of a .${extension} file`, OPTIONS, async (t) => {
    const program = script(t, `twice.${extension}`, text);
    const { adapter, client } = startAdapter(t);
    const output = collectOutput(client, 'stdout');

    await client.hitBreakpoint({ program }, { path: program, line: 3 });
    const threadId = (await client.threadsRequest()).body.threads[0].id;
    const frameId = (await client.stackTraceRequest({ threadId })).body.stackFrames[0].id;
    assert.deepEqual(await locals(client, frameId), { x: '21', doubled: '42' });
    assert.equal((await client.evaluateRequest({ expression: 'doubled + x', frameId })).body.result, '63');

    await Promise.all([client.assertStoppedLocation('step', { path: program, line: 5 }), client.stepOutRequest({ threadId })]);
    const [exited] = await Promise.all([client.waitForEvent('exited'), client.waitForEvent('terminated'), client.continueRequest({ threadId })]);
    assert.equal(exited.body.exitCode, 0);
    assert.equal(output().trim(), '42');

    const [[code]] = await Promise.all([once(adapter, 'exit'), client.disconnectRequest()]);
    assert.equal(code, 0);
  });
}

test('stops at an error, under the options of run', OPTIONS, async (t) => {
  const program = script(t, 'endless.hsy', "mostrar('año')\nmientras Verdadero: pasar\n");
  const { client } = startAdapter(t);
  const output = collectOutput(client, 'stdout');
  const errors = collectOutput(client, 'stderr');

  await Promise.all([
    client.assertStoppedLocation('exception', { path: program, line: 2 }),
    client.waitForEvent('initialized').then(async () => {
      await client.setExceptionBreakpointsRequest({ filters: ['error'] });
      await client.configurationDoneRequest();
    }),
    client.launch({ program, options: ['--max-steps', '1000'] }),
  ]);
  const [exited] = await Promise.all([client.waitForEvent('exited'), client.continueRequest({ threadId: 1 })]);

  assert.equal(exited.body.exitCode, 70);
  assert.equal(output(), 'año\n');
  assert.match(errors(), /endless\.hsy:2:.*quinteto\.maxSteps/);
});

test('refuses a program that is not there', OPTIONS, async (t) => {
  const { client } = startAdapter(t);

  await assert.rejects(client.launch({ program: path.join(ROOT, 'absent.hsy') }), /absent\.hsy/);
});

test('attaches to the arena and stops in the task of each bot', OPTIONS, async (t) => {
  const classPath = [JAR, path.join(ROOT, 'samples/target/classes')].join(path.delimiter);
  const arena = java(t, ['-Darena.debug=0', '-cp', classPath, 'dev.quinteto.samples.arena.Arena']);
  const [line] = await once(readline.createInterface(arena.stdout), 'line');
  const { port, token } = JSON.parse(line.slice(line.indexOf('{')));
  const socket = net.connect(port, '127.0.0.1');
  t.after(() => socket.destroy());
  const client = clientOn(socket, socket);

  await client.initializeRequest();
  await assert.rejects(client.attachRequest({ token: 'wrong' }), /token/);
  await client.attachRequest({ token });
  await client.configurationDoneRequest();

  for (const bot of ['nearest.hz', 'bargain.hsy', 'richest.edlg', 'picky.ward', 'shy.dvx']) {
    const source = { path: path.join(BOTS, bot) };
    const line = fs.readFileSync(source.path, 'utf8').split('\n').findIndex((text) => text.includes('stepToward(')) + 1;
    const [stopped] = await Promise.all([
      client.waitForEvent('stopped'),
      client.assertStoppedLocation('breakpoint', { path: source.path, line }),
      client.setBreakpointsRequest({ source, breakpoints: [{ line }] }),
    ]);
    const { threadId } = stopped.body;
    const { threads } = (await client.threadsRequest()).body;
    assert.equal(threads.find((thread) => thread.id === threadId).name, `task play (${bot})`);
    await client.setBreakpointsRequest({ source, breakpoints: [] });
    await client.continueRequest({ threadId });
  }

  await client.disconnectRequest();
  assert.equal(arena.exitCode, null);
});
