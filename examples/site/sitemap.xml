<?xml version="1.0" encoding="UTF-8"?>
<urlset xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">
  <url><loc>https://tidewater.example/</loc></url>
  <url><loc>https://tidewater.example/books/</loc></url>
  <url><loc>https://tidewater.example/events/</loc></url>
</urlset>
