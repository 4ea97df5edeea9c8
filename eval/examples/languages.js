// Invented sites in other languages than English, as [name, files, conflicts]: any pair not listed is different.
import { cards, jsonLd, llms, page, table, tile, twin } from "./build.js";

const translated = (lang) => ({ [lang]: "", en: "en/" });

export const examples = [
  [
    "de: staff in a tile",
    {
      "index.html": page("Tischlerei Eichengrund", [tile("34", "Mitarbeitende"), tile("1.200", "Küchen gebaut")], {
        lang: "de",
      }),
      "llms.txt": llms(
        "Tischlerei Eichengrund",
        "Unser Team besteht aus 21 Mitarbeitern. Auf alle Möbel geben wir 5 Jahre Garantie.",
      ),
    },
    [["34", "21"]],
  ],
  [
    "de: a trial in the terms and a price",
    {
      "index.html": page(
        "Belegfink",
        ["Jetzt 30 Tage kostenlos testen.", cards(["Basis", "9 € pro Monat"], ["Profi", "19 € pro Monat"])],
        { lang: "de" },
      ),
      "agb.html": page(
        "AGB",
        "Der kostenlose Testzeitraum beträgt 14 Tage. Danach kostet der Tarif Profi monatlich 24 €.",
        { lang: "de" },
      ),
    },
    [
      ["30", "14"],
      ["19", "24"],
    ],
  ],
  [
    "de: sibling flats",
    {
      "index.html": page("Ferienhof Möwenwiese", "Urlaub in 6 Ferienwohnungen, 300 Meter vom Strand.", { lang: "de" }),
      "duene.html": page("Wohnung Düne", "Die Wohnung bietet 45 m² für 2 Personen, ab 79 € pro Nacht.", { lang: "de" }),
      "deich.html": page("Wohnung Deich", "Die Wohnung bietet 82 m² für 5 Personen, ab 135 € pro Nacht.", {
        lang: "de",
      }),
    },
    [],
  ],
  [
    "de: delivery in a translation",
    {
      "index.html": page(
        "Rösterei Nebelkorn",
        ["Wir liefern innerhalb von 3 Werktagen.", "Versandkostenfrei ab 40 €."],
        { lang: "de", alternates: translated("de") },
      ),
      "en/index.html": page("Nebelkorn Roastery", ["We deliver within 7 working days.", "Each bag holds 250 g."], {
        lang: "en",
        alternates: translated("de"),
      }),
    },
    [["3", "7"]],
  ],
  [
    "fr: a from-price in the description",
    {
      "index.html": page(
        "Atelier Brindille",
        cards(["Cours de couture", "À partir de 59 €", "8 participants maximum"], ["Ourlet", "12 €"]),
        { lang: "fr", description: "Cours de couture à partir de 45 €, au bord du port." },
      ),
      "llms.txt": llms("Atelier Brindille", "Un atelier équipé de 10 machines à coudre."),
    },
    [["45", "59"]],
  ],
  [
    "fr: rooms in an English llms.txt",
    {
      "index.html": page(
        "Hôtel des Salicornes",
        ["Nos 26 chambres donnent toutes sur la mer.", "Petit-déjeuner : 14 €."],
        { lang: "fr" },
      ),
      "llms.txt": llms("Hôtel des Salicornes", "A seaside hotel with 18 rooms, 400 m from the station."),
    },
    [["26", "18"]],
  ],
  [
    "fr: plans and a promotion",
    {
      "index.html": page(
        "Facturelle",
        cards(["Solo", "9 € par mois", "20 factures par mois"], ["Équipe", "29 € par mois", "200 factures par mois"]),
        { lang: "fr" },
      ),
      "llms.txt": llms(
        "Facturelle",
        "La formule Solo coûte 90 € par an. Offre de bienvenue : Équipe à 15 € le premier mois.",
      ),
    },
    [],
  ],
  [
    "es: two floors of pupils",
    {
      "index.html": page(
        "Academia Faroluz",
        ["Más de 2.000 alumnos ya han estudiado con nosotros.", "Grupos de 8 personas como máximo."],
        { lang: "es" },
      ),
      "llms.txt": llms("Academia Faroluz", "Hemos formado a más de 500 alumnos. La matrícula cuesta 35 €."),
    },
    [["2.000", "500"]],
  ],
  [
    "es: a rating against its markup",
    {
      "index.html": page(
        "Taberna Marealta",
        [
          "Nuestros clientes nos dan una valoración media de 4,8 estrellas.",
          jsonLd({
            "@type": "Restaurant",
            name: "Taberna Marealta",
            aggregateRating: { "@type": "AggregateRating", ratingValue: "4.2", reviewCount: 157 },
          }),
        ],
        { lang: "es" },
      ),
      "llms.txt": llms("Taberna Marealta", "Menú del día por 16 €."),
    },
    [["4,8", "4.2"]],
  ],
  [
    "es: sibling tours",
    {
      "index.html": page("Rutas Brisaverde", "Organizamos 14 rutas, de las cuales 5 rutas son aptas para niños.", {
        lang: "es",
      }),
      "faro.html": page("Ruta del faro", "La ruta dura 3 horas y cuesta 25 € por persona.", { lang: "es" }),
      "cumbre.html": page("Ruta de la cumbre", "La ruta dura 7 horas y cuesta 60 € por persona.", { lang: "es" }),
    },
    [],
  ],
  [
    "pt: a commission in the terms",
    {
      "index.html": page("Feirinha Azul", ["Você só paga 8% de comissão por venda.", "Receba em 2 dias úteis."], {
        lang: "pt",
      }),
      "termos.html": page(
        "Termos de uso",
        "A plataforma retém uma comissão de 12% sobre cada venda. O saque mínimo é de R$ 50.",
        { lang: "pt" },
      ),
    },
    [["8", "12"]],
  ],
  [
    "pt: a course in a table",
    {
      "index.html": page(
        "Escola Maresia",
        table(
          ["Curso", "Carga horária", "Preço"],
          ["<a href='/confeitaria.html'>Confeitaria</a>", "40 horas", "R$ 890"],
          ["Panificação", "24 horas", "R$ 560"],
        ),
        { lang: "pt" },
      ),
      "confeitaria.html": page("Confeitaria", "São 120 horas de aulas, em turmas de até 10 alunos.", { lang: "pt" }),
    },
    [["40", "120"]],
  ],
  [
    "pt: a testimonial and history",
    {
      "index.html": page(
        "Agendaluz",
        [
          "Atendemos 3.500 clientes em 90 cidades.",
          "<blockquote>Meu salão passou de 80 clientes para 210 clientes.</blockquote>",
        ],
        { lang: "pt" },
      ),
      "llms.txt": llms("Agendaluz", "Em 2018, começamos com 15 clientes em 2 cidades."),
    },
    [],
  ],
  [
    "it: a warranty in a guide",
    {
      "index.html": page(
        "Serramenti Ventalba",
        ["Tutte le nostre finestre sono garantite 10 anni.", "Preventivo entro 48 ore."],
        { lang: "it" },
      ),
      "blog/scegliere.html": page(
        "Come scegliere le finestre",
        "Noi di Ventalba offriamo una garanzia di 5 anni su ogni finestra. Un triplo vetro riduce le dispersioni del 30%.",
        { lang: "it" },
      ),
    },
    [["10", "5"]],
  ],
  [
    "it: a price in a translation",
    {
      "index.html": page(
        "Cantina Collelume",
        ["La degustazione costa 25 € a persona.", "Coltiviamo 12 ettari di vigneto."],
        { lang: "it", alternates: translated("it") },
      ),
      "en/index.html": page("Collelume Winery", ["The tasting costs €35 per person.", "It lasts 90 minutes."], {
        lang: "en",
        alternates: translated("it"),
      }),
    },
    [["25", "35"]],
  ],
  [
    "it: parts and thresholds",
    {
      "index.html": page(
        "Gelateria Nuvolina",
        ["Ogni giorno 32 gusti, di cui 9 gusti senza lattosio.", "La consegna costa 4 €."],
        { lang: "it" },
      ),
      "llms.txt": llms(
        "Gelateria Nuvolina",
        "Nella vaschetta grande puoi scegliere 5 gusti. Consegna gratuita sopra i 30 €.",
      ),
    },
    [],
  ],
  [
    "ru: a monthly quota",
    {
      "index.html": page(
        "Письмоход",
        cards(["Старт", "490 ₽ в месяц", "5000 писем в месяц"], ["Бизнес", "1900 ₽ в месяц", "40000 писем в месяц"]),
        { lang: "ru" },
      ),
      "llms.txt": llms(
        "Письмоход",
        "На тарифе «Старт» можно отправлять 500 писем в месяц. Пробный период длится 14 дней.",
      ),
    },
    [["5000", "500"]],
  ],
  [
    "ru: doctors in a footer",
    {
      "index.html": page(
        "Клиника Светлодар",
        [
          "<section><p>У нас принимают 27 врачей.</p><p>Первичная консультация стоит 1500 ₽.</p></section>",
          "<footer>Клиника Светлодар: 19 врачей, запись онлайн</footer>",
        ],
        { lang: "ru" },
      ),
      "llms.txt": llms("Клиника Светлодар", "Приём длится 40 минут."),
    },
    [["27", "19"]],
  ],
  [
    "ru: sibling branches",
    {
      "index.html": page("Коворкинг Причалье", "У нас 2 площадки в городе.", { lang: "ru" }),
      "sever.html": page("Причалье Север", "Здесь 60 рабочих мест и 4 переговорные. День стоит 900 ₽.", { lang: "ru" }),
      "centr.html": page("Причалье Центр", "Здесь 145 рабочих мест и 7 переговорных. День стоит 1300 ₽.", {
        lang: "ru",
      }),
    },
    [],
  ],
  [
    "ja: a plan's price",
    {
      "index.html": page(
        "しおかぜ予約",
        cards(["ライト", "月額980円", "スタッフ3名まで"], ["スタンダード", "月額2,980円", "スタッフ10名まで"]),
        { lang: "ja" },
      ),
      "llms.txt": llms("しおかぜ予約", "スタンダードプランは月額3,980円です。無料体験は30日間です。"),
    },
    [["2,980", "3,980"]],
  ],
  [
    "ja: a count in an English llms.txt",
    {
      "index.html": page(
        "みなと茶房",
        ["当店では48種類の日本茶を取り扱っています。", "5,000円以上のご注文で送料無料。"],
        { lang: "ja" },
      ),
      "llms.txt": llms("みなと茶房", "A tea shop that stocks 16 kinds of Japanese tea. The tea room has 12 seats."),
    },
    [["48", "16"]],
  ],
  [
    "ja: courses and old news",
    {
      "index.html": page(
        "なぎさ整体院",
        [
          table(["コース", "時間", "料金"], ["全身", "60分", "6,600円"], ["肩と首", "30分", "3,500円"]),
          "現在、スタッフは9名です。",
        ],
        { lang: "ja" },
      ),
      "news/2016.html": page(
        "開院のお知らせ",
        "2016年4月、スタッフ2名で開院しました。開院記念の全身コースは4,000円でした。",
        { lang: "ja" },
      ),
    },
    [],
  ],
  [
    "zh: two floors of customers",
    {
      "index.html": page("云帆表单", ["已有超过8000家企业使用云帆表单。", "提供120个模板。"], { lang: "zh" }),
      "llms.txt": llms("云帆表单", "云帆表单已服务3000多家企业，可免费试用15天。"),
    },
    [["8000", "3000"]],
  ],
  [
    "zh: a twin's storage",
    {
      "index.html": page("海螺网盘", "安全好用的网盘。", { lang: "zh" }),
      "help.html": page("使用帮助", ["免费版提供10 GB存储空间。", "回收站文件保留30天。"], { lang: "zh" }),
      "help.md": twin("使用帮助", "免费版提供50 GB存储空间。", "分享链接7天内有效。"),
    },
    [["10", "50"]],
  ],
  [
    "zh: monthly, yearly and a competitor",
    {
      "index.html": page("青鹭笔记", "专业版每月25元，可在5台设备上使用。", { lang: "zh" }),
      "llms.txt": llms("青鹭笔记", "专业版每年228元。免费版可在2台设备上使用。同类产品通常每月收费60元。"),
    },
    [],
  ],
  [
    "nl: a day's hire",
    {
      "index.html": page(
        "Fietsverhuur Duinpieper",
        cards(["Stadsfiets", "€ 14 per dag"], ["Elektrische fiets", "€ 29 per dag"]),
        { lang: "nl" },
      ),
      "llms.txt": llms("Fietsverhuur Duinpieper", "Een stadsfiets huur je voor € 11 per dag. De borg is € 50."),
    },
    [["14", "11"]],
  ],
  [
    "nl: periods of one shop",
    {
      "index.html": page("Lampenhuis Gloeiwerk", "Binnen 2 dagen in huis, met 30 dagen bedenktijd.", { lang: "nl" }),
      "llms.txt": llms(
        "Lampenhuis Gloeiwerk",
        "Je krijgt je geld binnen 5 dagen terug. Achteraf betalen kan binnen 14 dagen. Maatwerk leveren we binnen 21 dagen.",
      ),
    },
    [],
  ],
  [
    "pl: a lead time's range",
    {
      "index.html": page("Stolarnia Sosnogaj", ["Czas realizacji zamówienia to 4-6 tygodni.", "Stoły od 2400 zł."], {
        lang: "pl",
      }),
      "regulamin.html": page("Regulamin", "Zamówienia realizujemy w ciągu 8-10 tygodni. Zaliczka wynosi 30%.", {
        lang: "pl",
      }),
    },
    [["4-6", "8-10"]],
  ],
  [
    "tr: a count of branches",
    {
      "index.html": page(
        "Martıköy Fırını",
        ["Şehir genelinde 15 şubemizle hizmetinizdeyiz.", "Her gün 28 çeşit ekmek pişiriyoruz."],
        { lang: "tr" },
      ),
      "llms.txt": llms("Martıköy Fırını", "- Şube sayısı: 42\n- Çalışan sayısı: 310"),
    },
    [["15", "42"]],
  ],
  [
    "tr: sibling packages",
    {
      "index.html": page(
        "Yelkenli Dil Okulu",
        cards(["Başlangıç paketi", "Ayda 4 ders", "1.200 TL"], ["Yoğun paket", "Ayda 12 ders", "3.000 TL"]),
        { lang: "tr" },
      ),
      "llms.txt": llms("Yelkenli Dil Okulu", "Sınav paketi ayda 20 ders içerir ve 4.800 TL tutarındadır."),
    },
    [],
  ],
];
