// Written by moss doc. Searches `mossNames`, from names.js, as the reader types.
'use strict';

const RESULT_LIMIT = 50;
const box = document.getElementById('search-box');
const results = document.getElementById('search-results');
const content = document.querySelector('main');

function fullName(entry) {
    return entry.signature ? `${entry.module}::${entry.name}` : entry.module;
}

// Lower is better, and Infinity is no match.
function rank(entry, word) {
    const name = entry.name.toLowerCase();
    const full = fullName(entry).toLowerCase();
    const place = [
        name === word || full === word,
        name.startsWith(word),
        full.includes(word),
        `${entry.signature} ${entry.comment}`.toLowerCase().includes(word),
    ].indexOf(true);
    return place < 0 ? Infinity : place;
}

function matches(words) {
    return mossNames
        .map(entry => ({ entry, score: words.reduce((sum, word) => sum + rank(entry, word), 0) }))
        .filter(match => match.score < Infinity)
        .sort((a, b) => a.score - b.score)
        .map(match => match.entry);
}

// Strings become text nodes, so nothing from a source is read as markup.
function element(tag, ...children) {
    const made = document.createElement(tag);
    made.append(...children);
    return made;
}

function describe(entry) {
    const link = element('a', fullName(entry));
    link.href = entry.address;
    const heading = element('pre', element('strong', link), entry.signature.slice(entry.name.length));
    const pieces = entry.comment.split('\n\n')[0].split('`');
    const summary = pieces.map((piece, index) => (index % 2 ? element('code', piece) : piece));
    return element('article', heading, element('p', ...summary));
}

function tally(count) {
    if (count > RESULT_LIMIT) return `The best ${RESULT_LIMIT} of ${count} matches`;
    return count === 1 ? '1 match' : `${count || 'No'} matches`;
}

function update() {
    const words = box.value.toLowerCase().split(/\s+/).filter(Boolean);
    const found = words.length > 0 ? matches(words) : [];
    results.replaceChildren(element('p', tally(found.length)),
                            ...found.slice(0, RESULT_LIMIT).map(describe));
    results.hidden = words.length === 0;
    content.hidden = !results.hidden;
    if (!results.hidden) window.scrollTo(0, 0);
}

// A result may be on this very page, which must be showing before the browser scrolls to it.
function leave() {
    box.value = '';
    results.hidden = true;
    content.hidden = false;
}

box.addEventListener('input', update);
box.addEventListener('keydown', event => {
    if (event.key === 'Enter' && !results.hidden) results.querySelector('a')?.click();
    if (event.key === 'Escape') leave();
});
results.addEventListener('click', event => {
    if (event.target.closest('a') && !event.ctrlKey && !event.metaKey) leave();
});
document.addEventListener('keydown', event => {
    if (event.key !== '/' || event.target === box) return;
    event.preventDefault();
    box.focus();
});

box.hidden = false;
box.value = new URLSearchParams(location.search).get('search') ?? '';
update();
