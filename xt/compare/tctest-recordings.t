# Compares what we read from tctest's termcap files with its recordings (*.ref) of what a C termcap library read from
# them. "The library" below is that C library.
use strict;
use warnings;
use lib qw(t/lib xt/lib);

use Differences qw(same shown);
use Documented;
use Files   qw(read_file);
use Oracles qw(database_files);
use Test::More;

# Returns a recording as { terminal name => { _xx => value } }.
sub recorded {
    my ($path) = @_;
    my %entries;
    for my $text ( read_file($path) =~ /^([^#\s].*\n(?:\t.*\n)*)/mg ) {
        my ($name) = $text =~ /\A([^:]+)/;
        $entries{$name} =
          { map { my ( $code, $value ) = Model::read_field($_); ( "_$code" => $value ) } $text =~ /^\t:(.*):\\?$/mg };
    }
    return \%entries;
}

# Decodes a string as the library does: `^?` is 0x1F, `\e` and `\s` are letters, and 8 and 9 count as octal digits.
sub library_decodes {
    my ($raw) = @_;
    $raw =~ s{(\^[?])|\\(\d{1,3})|([\\^].)}{
        $1 ? '\037' : $3 // sprintf '\%03o', eval { my $n = 0; $n = 8 * $n + $_ for split //, $2; $n % 256 }
    }gse;
    return Model::decode( $raw =~ s{\\([es])|(\\.)}{$1 // $2}gesr );
}

# Returns the library's quirk that explains a missing field. `$above` is the text before the first continuation line
# that is not indented, if there is such a line.
sub why_dropped {
    my ( $lines, $above, $field ) = @_;
    return 'drops the field after an empty field'                if $lines =~ /::$field/;
    return 'drops a field that does not directly follow a colon' if $lines =~ /(?:\n\t|:\\)$field/;
    return defined $above && $above !~ /:$field/ ? 'stops at a line that is not indented' : undef;
}

sub why_misdecoded {
    my ( $raw, $ours, $recorded ) = @_;
    return 'ends a string at NUL'       if $ours =~ s/\0.*//sr eq $recorded;
    return 'reads ^? as 0x1F'           if $raw  =~ /\^[?]/  && library_decodes($raw) eq $recorded;
    return 'reads \e and \s as letters' if $raw  =~ /\\[es]/ && library_decodes($raw) eq $recorded;
    return 'accepts 8 and 9 as octal digits'
      if $raw =~ /\\\d{0,2}[89]/ && library_decodes($raw) =~ s/\0.*//sr eq $recorded =~ s/\0.*//sr;
    return;
}

# Returns the library's quirk that explains why the recorded value differs from ours. `$lines` is the source text of the
# terminal's entry and of the entries that it inherits from.
sub quirk {
    my ( $lines, $code, $raw, $ours, $recorded ) = @_;
    my ($above) = $lines =~ /\A(.*?)\\\n(?![\s#])/s;
    return why_dropped( $lines, $above, qr/\Q$code\E[:=#]/ ) if !defined $recorded;
    if ( !defined $raw ) {
        return 'misses a cancellation with no colon before it' if same( $ours, q{} ) && $lines =~ /\n\t\Q$code\E@/;
        return 'lets a string override a flag' if same( $ours, 1 ) && $lines =~ /:\Q$code\E:.*:\Q$code\E=/s;
        return;
    }
    if ( my $misreading = why_misdecoded( $raw, $ours, $recorded ) ) { return $misreading }
    return 'stops at a line that is not indented'
      if defined $above && $above =~ /:\Q$code\E=([^:]*)\z/ && Model::decode("$1") eq $recorded;
    return 'reads \: as a colon even before a field'
      if $raw   =~ /\\\z/ && index( $recorded, Model::decode( substr $raw, 0, -1 ) . q{:} ) == 0
      || $lines =~ /\\:\Q$code\E=[^:]*:.*:\Q$code\E=([^:]*)/s && Model::decode("$1") eq $recorded;
    return;
}

sub lines_of {
    my ( $file, $name ) = @_;
    my ($lines) = $file =~ /^((?:[^#\s][^:\n]*[|])?\Q$name\E[|:](?:.*\\\n)*.*)/m;
    return join "\n", $lines, map { lines_of( $file, $_ ) } $lines =~ /:tc=([^:\n]+)/g;
}

my ( %quirks, %affected, @lost, @unexplained );
my $count = 0;
delete $ENV{TERMCAP};
for my $path ( database_files() ) {
    local $ENV{TERMPATH} = $path;
    my $file     = read_file($path);
    my $entries  = Model::index_entries($file);
    my $recorded = recorded( $path =~ s/tc\z/ref/r );

    # The library was asked for a fixed list of two-character codes.
    my %asked = map { %{$_} } values %{$recorded};
    for my $name ( sort keys %{$recorded} ) {
        my ( $ours, $core ) = map {
            eval { $_->Tgetent( { TERM => $name, OSPEED => 9600 } ) }
              || {}
        } qw(Term::Cap Core::Cap);
        my $model = Model::resolve( $entries, $name );
        $count++;
        for my $key ( sort keys %asked ) {
            my $expected = $recorded->{$name}{$key};
            my $code     = substr $key, 1;

            # Tgetent supplies defaults for `pc` and `bc`. Ignore them unless the entry has the field.
            my $value = $code =~ /\A[pb]c\z/ && $ours->{TERMCAP} !~ /:$code/ ? undef : $ours->{$key};
            next if same( $value, $expected ) || !defined $expected && same( $value, q{} );

            # A quirk explains only the library's value. Ours must still match the reference model.
            my $quirk = same( $value, $model->{keys}{$key} )
              && quirk( lines_of( $file, $name ), $code, $model->{raw}{$key}, $value, $expected );

            # Where core agrees with the recording, we must too, except for `\e` and `\s`, which both misread.
            push @lost, "$name $key"
              if defined $expected && same( $core->{$key}, $expected ) && ( $quirk || q{} ) !~ /letters/;
            if ($quirk) {
                $quirks{$quirk}{"$path $name"} = $affected{"$path $name"} = 1;
            }
            else {
                push @unexplained, "$name $key: " . shown( $value, $expected, $core->{$key}, $model->{raw}{$key} );
            }
        }
    }
}
is_deeply [ $count, scalar keys %affected ],
  [ Documented::counts( 'comparisons', qr/^[|] ([\d,]+) termcap entries .* [|] (\d+) differ/m ) ],
  'comparisons.md has the right counts of recorded entries and of those that differ';
is scalar keys %{ $quirks{$_} }, ( Documented::counts( 'comparisons', qr/^[|] (\d+) [|] \Q${\ ucfirst }\E/m ) )[0],
  "comparisons.md has the right count of entries where the recorded library $_"
  for sort keys %quirks;
is "@lost", q{}, 'values on which core and the recordings agree are unchanged, except for \e and \s';
is scalar @unexplained, 0, 'a known quirk of the recorded library explains every difference'
  or diag join "\n", @unexplained;

done_testing;
