// Runs jobs from a queue that is kept in order of priority.

var seed = 0;

function random() {
    seed = (seed * 4 + seed + 17) % 256;
    return seed;
}

function enqueue(queue, job) {
    var before = null;
    var after = queue.first;
    while (after !== null) {
        if (after.priority < job.priority) {
            break;
        }
        before = after;
        after = after.behind;
    }
    job.behind = after;
    if (before === null) {
        queue.first = job;
    } else {
        before.behind = job;
    }
}

function serve(queue) {
    var job = queue.first;
    queue.first = job.behind;
    job.turns += 1;
    if (job.left > 8) {
        job.left -= 8;
        if (job.priority > 0) {
            job.priority -= 1;
        }
        enqueue(queue, job);
    } else {
        queue.finished = (queue.finished * 2 + queue.finished + job.turns) % 256;
    }
}

function work() {
    seed = 3;
    var queue = { first: null, finished: 0 };
    for (var batch = 0; batch < 100; batch++) {
        for (var i = 0; i < 30; i++) {
            var priority = Math.floor(random() / 16);
            enqueue(queue, { priority: priority, left: Math.floor(random() / 2), turns: 0, behind: null });
        }
        while (queue.first !== null) {
            serve(queue);
        }
    }
    return queue.finished;
}
