def work() {
    def plan = new StringBuilder()
    for (def row = 0; row < 250; row++) {
        for (def column = 0; column < 200; column++) {
            if (column < row) plan << 'wall' << ' ' else plan << 'floor' << ' '
        }
        plan << '\n'
    }
    plan.toString()
}
