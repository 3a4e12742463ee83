// Writes chapter headings with Roman numerals.

function figure(value, one, five, ten) {
    if (value === 9) {
        return one + ten;
    }
    if (value === 4) {
        return one + five;
    }
    var text = '';
    var left = value;
    if (left >= 5) {
        text = five;
        left -= 5;
    }
    while (left > 0) {
        text = text + one;
        left -= 1;
    }
    return text;
}

function roman(n) {
    var text = figure(Math.floor(n / 1000), 'M', '', '');
    text = text + figure(Math.floor(n / 100) % 10, 'C', 'D', 'M');
    text = text + figure(Math.floor(n / 10) % 10, 'X', 'L', 'C');
    return text + figure(n % 10, 'I', 'V', 'X');
}

function work() {
    var total = 0;
    var longest = '';
    for (var book_number = 1; book_number < 6; book_number++) {
        for (var chapter = 1; chapter < 4000; chapter++) {
            var heading = 'Book ' + roman(book_number) + ', chapter ' + roman(chapter);
            total += heading.length;
            if (heading.length > longest.length) {
                longest = heading;
            }
            if (heading === 'Book II, chapter XLII') {
                total += 1000;
            }
        }
    }
    return total + longest.length;
}
