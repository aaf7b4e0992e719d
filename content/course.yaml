title: Mathematics for the sciences
description: Practice problems with endless fresh numbers, marked in your browser.
language: en
languages: [en, de]
paper: a4
