const list = (text: string): string[] => text.split(',').map((each) => each.trim());

/** Every pair of a first and a second part. */
const pairs = (firsts: string, seconds: string): string[] =>
  list(firsts).flatMap((first) => list(seconds).map((second) => `${first} ${second}`));

export const firstNames = list(`Amara, Ben, Carmen, Dmitri, Elif, Farid, Greta, Hiro, Ines, Jonas,
  Kavya, Liam, Mei, Nadia, Omar, Priya, Quentin, Rosa, Sven, Tomás, Uma, Viktor, Wanjiru, Ximena,
  Yusuf, Zoë, Aiden, Bianca, Chen, Dara`);

export const lastNames = list(`Okafor, Lindqvist, Moreno, Petrov, Yilmaz, Haddad, Keller, Tanaka,
  Silva, Novak, Rao, Gallagher, Zhang, Karimi, Farouk, Nair, Dubois, Romano, Berg, García, Patel,
  Horvat, Mwangi, Torres, Demir, Müller, Walsh, Costa, Park, Jansen`);

export const companies = pairs(
  'Alder, Bluewater, Copperfield, Eastgate, Foxglove, Granite, Harbour, Juniper',
  'Logistics, Foods, Labs, Media, Supplies, Partners',
);

export const goods = pairs(
  'Oak, Steel, Compact, Classic, Recycled, Bamboo',
  'desk lamp, bookshelf, serving tray, stool, picture frame, plant stand, coat rack, wall clock',
);

export const projects = pairs(
  'Website, Mobile app, Billing, Warehouse, Intranet, Help centre, Checkout, Analytics',
  'redesign, migration, launch, audit, upgrade',
);

export const problems = pairs(
  'Sign-in, Search, The export, Checkout, The dashboard, File upload, The calendar, Printing',
  'is slow on phones, fails after a timeout, shows the wrong date, loses unsaved changes, ignores the language',
);

export const chores = pairs(
  'Review, Update, Translate, Publish, Archive',
  'the price list, the release notes, the onboarding guide, the budget, the privacy notice, the roadmap, the style guide',
);

export const writings = pairs(
  'A short history of, Notes on, The case for, Getting started with, A year of',
  'night trains, city gardens, sourdough, remote work, map making, cold-water swimming, chess',
);

export const gatherings = pairs(
  'Design, Sales, Security, Product, Hiring, Support, Finance',
  'workshop, kick-off, review, training, meetup',
);

export const topics = list(`Accessibility, Billing, Community, Design, Documentation, Education,
  Finance, Garden, Hardware, Health, Kitchen, Legal, Logistics, Marketing, Mobile, Music, Office,
  Operations, Outdoors, Performance, Planning, Quality, Research, Sales, Security, Software, Sport,
  Support, Training, Travel`);

export const places = [
  ['Lisbon', 'Portugal', 'PT'],
  ['Toronto', 'Canada', 'CA'],
  ['Osaka', 'Japan', 'JP'],
  ['Nairobi', 'Kenya', 'KE'],
  ['Hamburg', 'Germany', 'DE'],
  ['Melbourne', 'Australia', 'AU'],
  ['Pune', 'India', 'IN'],
  ['Lyon', 'France', 'FR'],
  ['Denver', 'United States', 'US'],
  ['Recife', 'Brazil', 'BR'],
].map(([city, country, countryCode]) => ({ city, country, countryCode }));

export const streets = pairs('Mill, Station, Orchard, Bridge, Park, Market', 'Road, Street, Lane');

export const jobs = list('Designer, Engineer, Accountant, Team lead, Analyst, Editor, Buyer');

export const colours = list('Red, Orange, Yellow, Green, Teal, Blue, Purple, Grey, Black, White');

export const remarks = [
  'This came up again in the weekly review.',
  'The details are in the shared folder.',
  'Two customers have asked about it so far.',
  'We agreed to look at it again next month.',
  'It needs a second opinion before we go on.',
  'The first results look better than expected.',
  'Nothing has changed since the last update.',
  'Please check the figures before Friday.',
  'The supplier has confirmed the new date.',
  'A smaller version would do for now.',
  'Thanks, that answers my question.',
  'It took longer than planned, but it is within the budget.',
];
