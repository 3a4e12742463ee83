// Splits a text into words, counts each word and wraps the text in lines.

function filled(size, value) {
    var items = [];
    for (var i = 0; i < size; i++) items.push(value);
    return items;
}

var seed = 0;

function random(limit) {
    seed = (seed * 75 + 74) % 65537;
    return seed % limit;
}

function compose(count) {
    var vocabulary = [
        'the', 'dragon', 'sleeps', 'under', 'a', 'mountain',
        'of', 'gold', 'and', 'nobody', 'dares', 'wake', 'it'
    ];
    var text = '';
    for (var i = 0; i < count; i++) {
        text = text + vocabulary[random(13)] + ' ';
    }
    return text;
}

function find(known, count, word) {
    for (var i = 0; i < count; i++) {
        if (known[i] === word) {
            return i;
        }
    }
    return count;
}

function work() {
    seed = 13;
    var text = compose(15000);
    var known = filled(20, '');
    var counts = filled(20, 0);
    var distinct = 0;
    var lines = 0;
    var line = '';
    var word = '';
    for (var k = 0; k < text.length; k++) {
        var letter = text.charAt(k);
        if (letter === ' ') {
            var slot = find(known, distinct, word);
            if (slot === distinct) {
                known[slot] = word;
                distinct += 1;
            }
            counts[slot] += 1;
            if (line.length + word.length > 60) {
                lines += 1;
                line = '';
            }
            line = line + word + ' ';
            word = '';
        } else {
            word = word + letter;
        }
    }
    return lines * 10000 + counts[find(known, distinct, 'dragon')];
}
