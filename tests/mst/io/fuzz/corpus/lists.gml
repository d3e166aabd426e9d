graph [ node [ id 1 label "a&#233;" ] edge [ source 1 target 1 value 2 ] ]
