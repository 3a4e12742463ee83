function work() {
    var plan = '';
    for (var row = 0; row < 250; row++) {
        for (var column = 0; column < 200; column++) {
            if (column < row) plan = plan + 'wall' + ' '; else plan = plan + 'floor' + ' ';
        }
        plan = plan + '\n';
    }
    return plan;
}
