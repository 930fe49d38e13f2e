<?xml version="1.0" encoding="UTF-8"?>
<description xmlns="http://openoffice.org/extensions/description/2006"
             xmlns:d="http://openoffice.org/extensions/description/2006"
             xmlns:l="http://libreoffice.org/extensions/description/2011"
             xmlns:xlink="http://www.w3.org/1999/xlink">
  <identifier value="org.bilant.calc"/>
  <version value="${version}"/>
  <display-name>
    <name lang="en">Bilant for Calc</name>
    <name lang="fr">Bilant pour Calc</name>
  </display-name>
  <extension-description>
    <src lang="en" xlink:href="description/en.txt"/>
    <src lang="fr" xlink:href="description/fr.txt"/>
  </extension-description>
  <dependencies>
    <l:LibreOffice-minimal-version value="7.4" d:name="LibreOffice 7.4"/>
  </dependencies>
</description>
