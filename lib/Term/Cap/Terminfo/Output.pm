package Term::Cap::Terminfo::Output;

# Term::Cap::Terminfo's tputs, and its tparm for the calls that the XS hands over.

use strict;
## no critic (RequireUseWarnings) as in Terminfo.pm

our $VERSION = '2.02';

my $LONGEST_WAIT = 5;    # seconds, in one call

sub tparm {
    my ( $self, @arguments ) = @_;
    my ($text) = _evaluate( $self, undef, @arguments );
    return $text;
}

sub tputs {
    my ( $self, $handle, $capname, @values ) = @_;
    my $glob = ref $handle eq 'GLOB' ? $handle : _attempt( sub { \*{$handle} } ) // Term::Cap::Private::croak('Not a filehandle');

    # With no delay to find and no text to check, the XS's tparm will do, and is quicker.
    $capname = q{} . ( $capname // q{} );
    my $is_simple = index( $self->{str}{$capname} // q{}, q{$} ) < 0 && !grep { ref || defined && tr/0-9//c } @values;
    my ( $text, @pauses ) =
      $is_simple ? Term::Cap::Terminfo::tparm( $self, $capname, @values ) : _evaluate( $self, $glob, $capname, @values );
    return undef if !defined $text;    ## no critic (ProhibitExplicitReturnUndef)
    if ( utf8::is_utf8($text) && $text =~ /[^\0-\xff]/ && !defined tied *{$glob} && !_is_utf8($glob) ) {
        warnings::warnif( utf8 => 'Wide character in tputs' ) if _attempt( sub { require warnings; require Carp } );    # or it would die
    }

    my ( $start, $seconds_left ) = ( 0, $LONGEST_WAIT );
    while ( my ( $end, $milliseconds ) = splice @pauses, 0, 2 ) {
        _print( $glob, substr $text, $start, $end - $start ) or return 0;
        my $seconds = $milliseconds / 1000 < $seconds_left ? $milliseconds / 1000 : $seconds_left;
        _flush($glob);
        _wait($seconds);
        ( $start, $seconds_left ) = ( $end, $seconds_left - $seconds );
    }
    return _print( $glob, substr $text, $start ) ? 1 : 0;
}

# Returns a capability's text, then each pause's place in it and milliseconds; or nothing if the
# terminal lacks it. `$glob` is where the text will go, if that is known.
sub _evaluate {
    my ( $self, $glob, $capname, @values ) = @_;
    Term::Cap::Private::croak('Not a Term::Cap::Terminfo object') if ref $self->{str} ne 'HASH';
    $capname = q{} . ( $capname // q{} );
    my $string = $self->{str}{$capname} // return;

    # A :utf8 layer sends each byte as a character, so there the engine must check each as one.
    my $is_wide = 0;
    for my $text ( $string, @values ) {
        next if !ref $text && !length $text;    # Perl's false must stay a number
        $text    = "$text";
        $is_wide = 1 if $text =~ /[^\0-\x7f]/ && ( utf8::is_utf8($text) || $glob && _is_utf8($glob) );
    }
    my $before = exists $self->{variables} ? $self->{variables} : undef;    # the object may be locked
    my ( $text, $after, @pauses ) = Term::Cap::Private::evaluate( $capname, $string, $before, $is_wide, @values );
    Term::Cap::Private::croak($text) if !defined $after;
    $self->{variables} = $after if defined $before ? $after ne $before : $after =~ /[^\0]/;
    return $text, @pauses;
}

sub _is_utf8 {
    my ($glob) = @_;
    return scalar grep { $_ eq 'utf8' } PerlIO::get_layers( $glob, output => 1 );
}

# printf adds no $\, but a tie need not have PRINTF.
sub _print {
    my ( $glob, $text ) = @_;

    # This is `no warnings`: one would name this file, and the result says that a print failed.
    BEGIN { ${^WARNING_BITS} = q{} }    ## no critic (RequireLocalizedPunctuationVars)
    return printf {$glob} '%s', $text if !defined tied *{$glob};
    local $\ = undef;
    return print {$glob} $text;
}

sub _flush {
    my ($glob) = @_;
    my $tie = tied *{$glob};
    return $tie->can('flush') && $tie->flush if defined $tie;
    return _attempt( sub { require IO::Handle } ) && IO::Handle::flush($glob);
}

# A signal, such as the one for a resized window, ends a sleep early. If no time seems to have
# passed, there is no knowing how much is left.
sub _wait {
    my ($seconds) = @_;
    my $has_clock = _attempt( sub { require Time::HiRes } );
    while ( $seconds > 0 ) {
        my $slept = $has_clock ? Time::HiRes::sleep($seconds) : $seconds - ( select undef, undef, undef, $seconds )[1];    ## no critic (ProhibitSleepViaSelect)
        last if $slept <= 0;
        $seconds -= $slept;
    }
    return;
}

# As eval, unseen by the caller.
sub _attempt {
    my ($code) = @_;
    local ( $@, $!, $SIG{__DIE__} ) = ( q{}, 0 );
    return scalar eval { $code->() };
}

1;
